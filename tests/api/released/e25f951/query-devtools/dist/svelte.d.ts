import { Component } from "svelte";
import { a as DevtoolsProps } from "./options-BDY3vnCB.js";
import "@freshet/query-core";
declare const QueryDevtools: Component<DevtoolsProps>;
export { DevtoolsProps, QueryDevtools, QueryDevtools as SvelteQueryDevtools };
