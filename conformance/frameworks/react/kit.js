import { Component, createContext, createElement, useContext, useEffect, useSyncExternalStore } from "react";
import { createPortal } from "react-dom";
import { caught } from "../state.js";

export { Fragment, Suspense as Wait } from "react";
export { caught, fail, note } from "../state.js";

const Theme = createContext("none");
export const Provide = ({ value, children }) => createElement(Theme.Provider, { value }, children);
export const useTheme = () => useContext(Theme);

export function useData(s, name) {
  const promise = s.load(name);
  if (!promise.settled) throw promise;
  return promise.settled;
}

export class Catch extends Component {
  state = { failed: false };
  static getDerivedStateFromError = () => ({ failed: true });
  componentDidCatch = caught;
  render() {
    return this.state.failed ? this.props.fallback : this.props.children;
  }
}

const never = () => () => {};

/** The server cannot render a portal, so it appears after hydration. */
export function Portal({ children }) {
  const isBrowser = useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
  return isBrowser ? createPortal(children, document.body) : null;
}

/** An effect of the app's own, which runs when `read()` changes. */
export const useWatch = (read, effect) => useEffect(() => void effect(), [read()]);
