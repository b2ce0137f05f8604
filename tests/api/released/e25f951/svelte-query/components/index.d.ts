import type { Component } from "svelte";
import type { HydrationBoundaryProps, QueryClientProviderProps } from "../dist/primitives.js";
export * from "../dist/primitives.js";
export declare const QueryClientProvider: Component<QueryClientProviderProps>;
export declare const HydrationBoundary: Component<HydrationBoundaryProps>;
