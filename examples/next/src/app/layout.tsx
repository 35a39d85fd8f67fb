import Link from "next/link";
import type { ReactNode } from "react";
import { DataRoot } from "../data/data-root";
import "./styles.css";

export const metadata = { title: "Library · Headwater", icons: "data:," };

// Next can't tell that Client Components read data, and would render the pages once, at build time.
export const dynamic = "force-dynamic";

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <main>
          <h1>
            <Link href="/">Library</Link>
          </h1>
          <DataRoot>{children}</DataRoot>
        </main>
      </body>
    </html>
  );
}
