import { mount, StartClient } from "@solidjs/start/client";

mount(() => <StartClient />, document.getElementById("app") as HTMLElement);
