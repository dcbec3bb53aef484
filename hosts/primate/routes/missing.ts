import response from "primate/response";
import route from "primate/route";

route.get(() => response.view("Titled.tsx", { title: "Not found" }, { status: 404 }));
