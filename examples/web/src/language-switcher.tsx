import { useTranslator } from "intl-printf/react";
import type { ReactNode } from "react";

/** Each in its own language, so that a reader who is lost can find it. */
const NAMES = { en: "English", de: "Deutsch", ru: "Русский", ar: "العربية", "en-XA": "Pseudo" };

export function LanguageSwitcher({ onChoose }: { onChoose: (tag: string) => void }): ReactNode {
  const { t, language } = useTranslator();
  return (
    <nav aria-label={t("Language")}>
      {Object.entries(NAMES).map(([tag, name]) => (
        <button
          key={tag}
          type="button"
          lang={tag}
          aria-pressed={tag === language}
          onClick={() => onChoose(tag)}
        >
          {name}
        </button>
      ))}
    </nav>
  );
}
