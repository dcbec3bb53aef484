import response from "primate/response";
import route from "primate/route";

route.get(() => response.redirect("/post/1", 307));
