import { DefineSetupFnComponent } from "vue";
import { a as DevtoolsProps } from "./options-BDY3vnCB.js";
import "@freshet/query-core";
declare const QueryDevtools: DefineSetupFnComponent<DevtoolsProps>;
export { DevtoolsProps, QueryDevtools, QueryDevtools as VueQueryDevtools };
