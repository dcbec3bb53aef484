import response from "primate/response";
import route from "primate/route";

route.get(() => response.view("Titled.tsx", { title: "Failed" }, { status: 500 }));
