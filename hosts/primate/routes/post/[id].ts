import response from "primate/response";
import route from "primate/route";

route.get((request) => response.view("Post.tsx", { id: request.path.get("id") }));
