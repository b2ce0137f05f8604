import { QueryClient } from "@freshet/query-core";
import { D as DevtoolsOptions } from "./options-BDY3vnCB.js";
declare function mountDevtools(client: QueryClient, options?: DevtoolsOptions): () => void;
export { DevtoolsOptions, mountDevtools };
