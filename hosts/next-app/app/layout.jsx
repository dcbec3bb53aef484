import { NextHeadProvider } from "@masthead/react/next";
import { Shell } from "./shell.jsx";

export default function RootLayout({ children }) {
  return (
    <html lang="en" suppressHydrationWarning>
      <body>
        <NextHeadProvider>
          <Shell>{children}</Shell>
        </NextHeadProvider>
      </body>
    </html>
  );
}
