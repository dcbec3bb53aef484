import * as core from "@masthead/core/adapter";
import { useHead } from "./use-head.ts";

export const useTitle = /* @__PURE__ */ core.titleHook(useHead);
export const useTitleTemplate = /* @__PURE__ */ core.titleTemplateHook(useHead);
export const useMeta = /* @__PURE__ */ core.metaHook(useHead);
export const useLink = /* @__PURE__ */ core.linkHook(useHead);
export const useLang = /* @__PURE__ */ core.langHook(useHead);
export const useScript = /* @__PURE__ */ core.scriptHook(useHead);
