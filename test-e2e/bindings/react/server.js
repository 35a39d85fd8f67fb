import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { App } from "./app";

export const render = async (props) => renderToString(createElement(App, props));
