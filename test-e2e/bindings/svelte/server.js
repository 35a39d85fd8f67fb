import { render as renderComponent } from "svelte/server";
import App from "./App.svelte";

export const render = async (first) => renderComponent(App, { props: { first } }).body;
