/** 64 MB: the most text from outside that is read, unless the app asks for more. */
export const MAX_BYTES = 67_108_864
