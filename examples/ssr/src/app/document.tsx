import type { ReactNode } from "react";

export function Document({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <link rel="icon" href="data:," />
        <link rel="stylesheet" href="/styles.css" />
        <title>Library · Headwater</title>
      </head>
      <body>
        <main>{children}</main>
      </body>
    </html>
  );
}
