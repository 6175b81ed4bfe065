// Runs in a page: turns all that its origin has stored into JSON, and back. It knows nothing of
// Pinfold's records, so it keeps each as the version that wrote it did.
window.browserStore = (() => {
  const done = (request) =>
    new Promise((resolve, reject) => {
      request.onsuccess = () => resolve(request.result);
      request.onerror = () => reject(request.error);
    });
  const toBase64 = (bytes) => btoa(String.fromCharCode(...new Uint8Array(bytes)));
  const toBytes = (base64) => Uint8Array.from(atob(base64), (c) => c.charCodeAt(0));

  async function mapFields(value, map) {
    if (value === null || typeof value !== "object") return value;
    if (Array.isArray(value)) return Promise.all(value.map(map));
    const fields = Object.entries(value).map(async ([name, field]) => [name, await map(field)]);
    return Object.fromEntries(await Promise.all(fields));
  }

  async function encode(value) {
    if (value instanceof Uint8Array) return { $bytes: toBase64(value) };
    if (value instanceof ArrayBuffer) return { $buffer: toBase64(value) };
    if (value instanceof CryptoKey) {
      return { $key: await crypto.subtle.exportKey("jwk", value), algorithm: value.algorithm };
    }
    return mapFields(value, encode);
  }

  async function decode(value) {
    if (value?.$bytes) return toBytes(value.$bytes);
    if (value?.$buffer) return toBytes(value.$buffer).buffer;
    if (value?.$key) {
      return crypto.subtle.importKey("jwk", value.$key, value.algorithm, false, value.$key.key_ops);
    }
    return mapFields(value, decode);
  }

  return {
    /** The pages make keys that cannot be exported. {@link load} makes them so again. */
    makeKeysExportable() {
      const generate = crypto.subtle.generateKey.bind(crypto.subtle);
      crypto.subtle.generateKey = (algorithm, _, usages) => generate(algorithm, true, usages);
    },

    async save() {
      const databases = [];
      for (const { name, version } of await indexedDB.databases()) {
        const database = await done(indexedDB.open(name));
        const stores = [];
        for (const storeName of database.objectStoreNames) {
          const store = database.transaction(storeName).objectStore(storeName);
          if (store.indexNames.length > 0) throw new Error("Teach browser-store.js about indexes.");
          const records = await encode(await done(store.getAll()));
          stores.push({ name: storeName, keyPath: store.keyPath, records });
        }
        database.close();
        databases.push({ name, version, stores });
      }
      return `${JSON.stringify({ databases, localStorage: { ...localStorage } }, null, 2)}\n`;
    },

    async load(json) {
      const saved = await decode(JSON.parse(json));
      Object.assign(localStorage, saved.localStorage);
      for (const { name, version, stores } of saved.databases) {
        const opening = indexedDB.open(name, version);
        opening.onupgradeneeded = () => {
          for (const { name: storeName, keyPath, records } of stores) {
            const store = opening.result.createObjectStore(storeName, { keyPath });
            for (const record of records) store.add(record);
          }
        };
        (await done(opening)).close();
      }
    },
  };
})();
