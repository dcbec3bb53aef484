// The one file that reads React's private fields: those of memo, forwardRef, lazy and class components.
import { rejectText } from "@masthead/core/adapter";
import {
  Children,
  type Component,
  type ComponentClass,
  createElement,
  type ElementType,
  isValidElement,
  type ReactElement,
  type ReactNode,
} from "react";
import { Marker } from "#declare";

type Render = (...args: unknown[]) => ReactNode;
type Exotic = { type?: unknown; render?: Render; _init?: (payload: unknown) => unknown };
type ElementProps = { children?: ReactNode | Render; fallback?: ReactNode };

const wrappers = /* @__PURE__ */ new WeakMap<object, unknown>();

/**
 * Rewrites children so that every host tag, at any depth of the user's components, goes to `Part`
 * instead of React DOM. Hooks and context work, because each wrapper calls its component as its own body.
 */
export function interceptTags(children: ReactNode, Part: ElementType<{ element: ReactElement }>): ReactNode {
  const convert = (node: ReactNode): ReactNode =>
    Children.map(node, (child) => {
      if (!isValidElement<ElementProps>(child)) return void rejectText(`${child ?? ""}`);
      const { type, props } = child;
      if (type === Part || type === Marker) return child;
      if (typeof type === "string") return createElement(Part, { element: child });

      const wrapper = wrap(type) as ElementType;
      const next = { ...props };
      if (wrapper === type) {
        // Fragments, providers, consumers and Suspense render what they are given.
        next.children =
          typeof props.children === "function" ? wrapRender(props.children) : convert(props.children);
        if (props.fallback) next.fallback = convert(props.fallback);
      }
      return createElement(wrapper, next);
    });

  const wrapRender =
    (render: Render): Render =>
    (...args) => {
      const result = render(...args);
      return result instanceof Promise ? (result.then(convert) as ReactNode) : convert(result);
    };

  function wrap(type: unknown): unknown {
    if (typeof type === "symbol") return type;
    if (!wrappers.has(type as object)) wrappers.set(type as object, createWrapper(type as Exotic | Render));
    return wrappers.get(type as object);
  }

  function createWrapper(type: Exotic | Render): unknown {
    if (typeof type === "function") {
      if (!(type.prototype as Component | undefined)?.render) return Object.assign(wrapRender(type), type);
      return class extends (type as unknown as ComponentClass) {
        override render(): ReactNode {
          return convert(super.render());
        }
      };
    }
    const { render, _init } = type;
    if (type.type) return { ...type, type: wrap(type.type) };
    if (render) return { ...type, render: wrapRender(render) };
    return _init ? { ...type, _init: (payload: unknown) => wrap(_init(payload)) } : type;
  }

  return convert(children);
}
