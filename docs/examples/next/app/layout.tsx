import { HeadwaterRoot } from "@headwater/react/next";
import type { ReactNode } from "react";

export default function RootLayout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <HeadwaterRoot>{children}</HeadwaterRoot>
      </body>
    </html>
  );
}
