import { a as DevtoolsProps } from "./options-BDY3vnCB.js";
import "@freshet/query-core";
declare const QueryDevtools: (props: DevtoolsProps) => null;
export { DevtoolsProps, QueryDevtools, QueryDevtools as ReactQueryDevtools };
