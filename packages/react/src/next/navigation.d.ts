// An optional peer, which only apps on Next have.
declare module "next/navigation.js" {
  export const ServerInsertedHTMLContext: import("react").Context<object | null>;
  export function useServerInsertedHTML(render: () => import("react").ReactNode): void;
}
