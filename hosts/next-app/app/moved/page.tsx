import { redirect } from "next/navigation";

export default function Moved() {
  redirect("/post/1");
}
