import { index, route } from "@react-router/dev/routes";

export default [
  index("routes/home.jsx"),
  route("post/:id", "routes/post.jsx"),
  route("about", "routes/about.jsx"),
  route("slow", "routes/slow.jsx"),
];
