// Gives a Vue app its translator. Asking for one where there is none throws.

import {
  type App,
  hasInjectionContext,
  type InjectionKey,
  inject,
  type Ref,
  shallowRef,
  toValue,
} from "vue";
import { followerOf, RICH_FUNCTIONS } from "../translate/switching/follower.js";
import type { LanguageSwitch } from "../translate/switching/language-switch.js";
import type { Translator } from "../translate/translator-types.js";
import { nuxtModuleId } from "./nuxt-module-id.js";

type Source =
  | Translator<boolean>
  | LanguageSwitch<boolean>
  | Readonly<Ref<Translator<boolean>>>
  | (() => Translator<boolean>);

// Written out, so that an editor shows what each one takes.
declare module "vue" {
  interface ComponentCustomProperties {
    $t: Translator["t"];
    $tn: Translator["tn"];
    $tp: Translator["tp"];
    $tnp: Translator["tnp"];
    $td: Translator["td"];
    $select: Translator["select"];
    $ordinal: Translator["ordinal"];
  }
}

interface NuxtApp {
  readonly $nuxt?: { readonly ssrContext?: { readonly modules?: Set<string> } };
}

/** Registered, so that a library with a copy of this package finds the app's translator. */
const TRANSLATOR: InjectionKey<Translator> = /* @__PURE__ */ Symbol.for("intl-printf.translator");

function isSwitch(source: Source): source is LanguageSwitch<boolean> {
  return typeof (source as Partial<LanguageSwitch> | undefined)?.subscribe === "function";
}

function readerOf(source: Source, app: App): () => Translator<boolean> {
  if (!isSwitch(source)) return () => toValue(source);
  const current = shallowRef(source.current);
  const unsubscribe = source.subscribe((translator) => {
    current.value = translator;
  });
  // Vue has it since 3.5.
  app.onUnmount?.(unsubscribe);
  return () => current.value;
}

/**
 * Gives an app `$t` and its kin, from a translator, a switch, or a ref or getter of a translator.
 * @example createApp(App).use(translatorPlugin, createSwitch(localizer, first)).mount("#app");
 */
export const translatorPlugin: { install(app: App, source: Source): void } = {
  install(app, source) {
    const translator = followerOf(readerOf(source, app));
    app.provide(TRANSLATOR, translator);
    for (const name of [...RICH_FUNCTIONS, "td"] as const) {
      Object.assign(app.config.globalProperties, { [`$${name}`]: translator[name] });
    }
    (app as NuxtApp).$nuxt?.ssrContext?.modules?.add(nuxtModuleId(translator.language));
  },
};

/**
 * The app's translator. It follows the language, and so do functions that are taken out of it.
 * @example const { t } = useTranslator();
 */
export function useTranslator(): Translator {
  if (!hasInjectionContext()) {
    throw new Error("useTranslator() works only while a component is set up; pass its result on");
  }
  const translator = inject(TRANSLATOR, undefined);
  if (!translator) throw new Error("the app has no translator: call app.use(translatorPlugin, …)");
  return translator;
}
