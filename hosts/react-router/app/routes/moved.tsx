import { redirect } from "react-router";

export const loader = () => redirect("/post/1", 307);

export default function Moved() {}
