import { testHost } from "testing/host.js";

testHost(import.meta.url, ["server.js"]);
