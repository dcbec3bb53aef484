import { Component, createContext, createElement, useContext } from "react";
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
