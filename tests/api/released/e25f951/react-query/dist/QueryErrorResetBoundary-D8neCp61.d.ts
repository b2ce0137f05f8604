import { QueryClient } from "@freshet/query-core";
import { Context, ReactNode, JSX } from "react";
declare const QueryClientContext: Context<QueryClient | undefined>;
interface QueryClientProviderProps {
    client: QueryClient;
    children?: ReactNode;
}
declare function QueryClientProvider({ client, children }: QueryClientProviderProps): JSX.Element;
declare function useQueryClient(queryClient?: QueryClient): QueryClient;
type QueryErrorResetFunction = () => void;
type QueryErrorIsResetFunction = () => boolean;
type QueryErrorClearResetFunction = () => void;
interface ErrorReset {
    reset: QueryErrorResetFunction;
    isReset: QueryErrorIsResetFunction;
    clearReset: QueryErrorClearResetFunction;
}
type QueryErrorResetBoundaryFunction = (value: ErrorReset) => ReactNode;
interface QueryErrorResetBoundaryProps {
    children: QueryErrorResetBoundaryFunction | ReactNode;
}
declare function QueryErrorResetBoundary({ children }: QueryErrorResetBoundaryProps): JSX.Element;
declare function useQueryErrorResetBoundary(): ErrorReset;
export { QueryClientContext as Q, QueryClientProvider as a, QueryErrorResetBoundary as b, useQueryErrorResetBoundary as c, type QueryClientProviderProps as d, type QueryErrorClearResetFunction as e, type QueryErrorIsResetFunction as f, type QueryErrorResetBoundaryFunction as g, type QueryErrorResetBoundaryProps as h, type QueryErrorResetFunction as i, useQueryClient as u };
