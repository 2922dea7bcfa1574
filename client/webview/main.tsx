// Starts the matrix view's page.
import "katex/dist/katex.css";
import "./page.css";
import "./drawings.css";
import { render } from "preact";
import { App } from "./app";

render(<App />, document.body.appendChild(document.createElement("main")));
