import type { HeadOptions } from "@masthead/core/adapter";
import type { JSX } from "solid-js";

export interface HeadProps extends HeadOptions {
  children?: JSX.Element;
}
