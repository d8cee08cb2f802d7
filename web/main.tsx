import { render } from "preact";

render(<h1>Thermopass</h1>, document.body);
