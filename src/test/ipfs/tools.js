// Independent implementations for the Java tests to compare with. Each command prints lines.
const bytes = (hex) => Buffer.from(hex, "hex");
const hex = (data) => Buffer.from(data).toString("hex");

// Helia's libraries use this, and Node 20 lacks it.
Promise.withResolvers ??= () => {
  const parts = {};
  parts.promise = new Promise((resolve, reject) => Object.assign(parts, { resolve, reject }));
  return parts;
};

async function hash(...files) {
  const { default: onlyHash } = await import("ipfs-only-hash");
  return Promise.all(files.map((file) => onlyHash.of(bytes(file))));
}

async function spell(text) {
  const { bases, CID } = await import("multiformats/basics");
  const { base32, base32upper, base36, base58btc, base16 } = bases;
  const cid = CID.parse(text).toV1();
  return [base32, base32upper, base36, base58btc, base16].map((base) => base.encode(cid.bytes));
}

async function keys(seed, blsSecret, message, signature) {
  const { hkdfSync, createECDH } = await import("node:crypto");
  const { bls12_381 } = await import("@noble/curves/bls12-381.js");
  const { secp256k1 } = await import("@noble/curves/secp256k1.js");
  const wide = hkdfSync("sha256", bytes(seed), "", "pinfold identity secp256k1", 48);
  const scalar = (BigInt(`0x${hex(wide)}`) % (secp256k1.Point.Fn.ORDER - 1n)) + 1n;
  const ec = createECDH("secp256k1");
  ec.setPrivateKey(scalar.toString(16).padStart(64, "0"), "hex");
  const bls = bls12_381.longSignatures;
  const blsKey = bls.getPublicKey(bytes(blsSecret));
  const holds = bls.verify(bytes(signature), bls.hash(bytes(message)), blsKey);
  return [ec.getPublicKey("hex"), blsKey.toHex(), holds];
}

/** A Helia node with no transport, no discovery and no router but the given gateways. */
async function heliaOn(gateways) {
  const { createHeliaHTTP } = await import("@helia/http");
  const { trustlessGateway } = await import("@helia/block-brokers");
  const { httpGatewayRouting } = await import("@helia/routers");
  const { createLibp2p } = await import("libp2p");
  return createHeliaHTTP({
    libp2p: await createLibp2p({ start: false }),
    routers: [httpGatewayRouting({ gateways })],
    blockBrokers: [trustlessGateway({ allowInsecure: true, allowLocal: true })],
  });
}

async function cat(helia, cid, offline) {
  const { unixfs } = await import("@helia/unixfs");
  const chunks = [];
  for await (const chunk of unixfs(helia).cat(cid, { offline })) chunks.push(chunk);
  await helia.stop();
  return hex(Buffer.concat(chunks));
}

async function archive(gateway, cid) {
  const { CarReader } = await import("@ipld/car");
  const response = await fetch(`${gateway}/ipfs/${cid}?format=car`);
  return CarReader.fromBytes(new Uint8Array(await response.arrayBuffer()));
}

/** The file by block and by CAR, for each version of its CID; then the root of the probe's CAR. */
async function retrieve(gateway, text) {
  const { CID } = await import("multiformats/cid");
  const lines = [];
  for (const cid of [CID.parse(text), CID.parse(text).toV1()]) {
    lines.push(await cat(await heliaOn([gateway]), cid, false));
    const car = await archive(gateway, cid);
    const [root] = await car.getRoots();
    if (!root.equals(cid)) throw new Error(`The archive of ${cid} has the root ${root}`);
    const helia = await heliaOn([]);
    for await (const block of car.blocks()) await helia.blockstore.put(block.cid, block.bytes);
    lines.push(await cat(helia, cid, true));
  }
  return [...lines, ...(await (await archive(gateway, "bafkqaaa")).getRoots())];
}

const [command, ...parameters] = process.argv.slice(2);
console.log((await { hash, spell, keys, retrieve }[command](...parameters)).join("\n"));
