export const megabytes = (bytes: number): number => Math.round(bytes / 1e6)
