/**
 * The browser's IndexedDB, as a map. Its version and its keys are a stored format: `save/` and a ROM's CRC-32 holds
 * the bytes of a `.sav` file, and `last-rom` the last ROM file opened, which a reload opens again.
 */
const DATABASE = 'mcycle';
const VERSION = 1;
const STORE = 'files';

let database: Promise<IDBDatabase> | undefined;

export async function readStored<T>(key: string): Promise<T | undefined> {
  return settled((await transaction('readonly')).objectStore(STORE).get(key));
}

export async function writeStored(key: string, value: unknown): Promise<void> {
  const writing = await transaction('readwrite');
  writing.objectStore(STORE).put(value, key);
  return new Promise((resolve, reject) => {
    writing.oncomplete = () => resolve();
    writing.onabort = () => reject(writing.error);
  });
}

async function transaction(mode: IDBTransactionMode): Promise<IDBTransaction> {
  if (!database) {
    const opening = indexedDB.open(DATABASE, VERSION);
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
    database = settled(opening);
  }
  return (await database).transaction(STORE, mode);
}

function settled<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}
