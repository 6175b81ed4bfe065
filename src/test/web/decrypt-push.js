// Decrypts a Web Push message for the Java tests, with a library that the server does not use.
// Arguments, in base64url: the subscription's private key, its auth secret, and the message.
import { createECDH } from "node:crypto";
import ece from "http_ece";

const [key, authSecret, message] = process.argv.slice(2).map((it) => Buffer.from(it, "base64url"));
const privateKey = createECDH("prime256v1");
privateKey.setPrivateKey(key);
process.stdout.write(ece.decrypt(message, { version: "aes128gcm", privateKey, authSecret }));
