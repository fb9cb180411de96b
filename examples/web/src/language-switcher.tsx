import { useTranslator } from "intl-printf/react";
import type { ReactNode } from "react";
import { localizer } from "./localizer.js";

/** Each in its own language, so that a reader who is lost can find it. */
function nameOf(tag: string): string {
  return new Intl.DisplayNames(tag, { type: "language" }).of(tag) ?? tag;
}

export function LanguageSwitcher({ onChoose }: { onChoose: (tag: string) => void }): ReactNode {
  const { t, language } = useTranslator();
  return (
    <nav aria-label={t("Language")}>
      {localizer.tags.map((tag) => (
        <button
          key={tag}
          type="button"
          lang={tag}
          aria-pressed={tag === language}
          onClick={() => onChoose(tag)}
        >
          {nameOf(tag)}
        </button>
      ))}
    </nav>
  );
}
