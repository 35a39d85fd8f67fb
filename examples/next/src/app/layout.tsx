import "@headwater/example-bookshelf/styles.css";
import { HeadwaterRoot } from "@headwater/react/next";
import Link from "next/link";
import type { ReactNode } from "react";

export const metadata = { title: "Bookshelf · Headwater", icons: "data:," };

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <main>
          <h1>
            <Link href="/">Bookshelf</Link>
          </h1>
          <HeadwaterRoot>{children}</HeadwaterRoot>
        </main>
      </body>
    </html>
  );
}
