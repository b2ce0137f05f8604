import { CacheMode, QueryClient } from "@freshet/query-core";
interface Identity {
    name: string;
    owner?: string | number | null;
}
type PersistErrorCode = "unavailable" | "not-stored" | "not-relayed" | "unreadable" | "refused";
declare class PersistError extends Error {
    name: string;
    readonly code: PersistErrorCode;
    constructor(code: PersistErrorCode, message: string, cause?: unknown);
}
type MaybeAsync<T> = T | PromiseLike<T>;
interface KeyValueStorage {
    getItem(key: string): MaybeAsync<string | null | undefined>;
    setItem(key: string, value: string): MaybeAsync<unknown>;
    removeItem(key: string): MaybeAsync<unknown>;
    getAllKeys?(): MaybeAsync<Iterable<string>>;
    keys?(): MaybeAsync<Iterable<string>>;
}
interface Freshness {
    version?: string | number;
    maxAge?: number;
}
interface PersistOptions extends Identity, Freshness {
    storage?: KeyValueStorage;
    defaultCacheMode?: CacheMode;
    isTransient?: (error: unknown, byDefault: boolean) => boolean;
    onError?: (error: PersistError) => void;
}
interface Persistence {
    readonly restored: Promise<void>;
    flush(): Promise<void>;
    clear(): Promise<void>;
    stop(): void;
}
declare function persistClient(client: QueryClient, options: PersistOptions): Persistence;
interface SyncTabsOptions extends Identity {
    onError?: (error: PersistError) => void;
}
declare function syncTabs(client: QueryClient, options: SyncTabsOptions): () => void;
export { type KeyValueStorage, PersistError, type PersistErrorCode, type PersistOptions, type Persistence, type SyncTabsOptions, persistClient, syncTabs };
