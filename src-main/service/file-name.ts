/** A name that a user's file came with, made fit for any system's folders. It never starts with a dot. */
export const plainFileName = (name: string): string => name.replaceAll(/^\.|[\p{Cc}\p{Cf}\\/:*?"<>|]/gu, '_')
