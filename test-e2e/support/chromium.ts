import { type Browser, chromium } from "playwright-core";
import { describeWith, findProgram } from "./programs";

const executablePath =
  process.env.CHROMIUM_PATH ?? findProgram("chromium", "chromium-browser", "google-chrome");

export const launchOptions = {
  executablePath,
  args: ["--disable-gpu", "--disable-quic", "--disable-background-networking"],
};

export const describeInChromium = describeWith(
  executablePath,
  "install Chromium (on Debian: apt-get install chromium), or set CHROMIUM_PATH.",
);

export const launchChromium = (): Promise<Browser> => chromium.launch(launchOptions);
