import { index, route } from "@react-router/dev/routes";

export default [
  index("routes/home.jsx"),
  route("post/:id", "routes/post.jsx"),
  route("own", "routes/own.jsx"),
  route("slow", "routes/slow.jsx"),
  route("moved", "routes/moved.jsx"),
  route("api/:name", "routes/api.js"),
];
