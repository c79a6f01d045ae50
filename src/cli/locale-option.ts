// It stands apart from format-option.ts, since every run of the command loads each command's options.
export const LOCALE_OPTION = {
  locale: { value: "TAG", help: "a format's numbers and dates in this language, or auto" },
} as const;
