import { QueryClient } from "@freshet/query-core";
interface DevtoolsOptions {
    initialIsOpen?: boolean;
    buttonPosition?: "bottom-right" | "bottom-left" | "top-right" | "top-left";
    position?: "bottom" | "top" | "left" | "right";
    theme?: "system" | "light" | "dark";
}
interface DevtoolsProps extends DevtoolsOptions {
    client?: QueryClient;
}
export type { DevtoolsOptions as D, DevtoolsProps as a };
