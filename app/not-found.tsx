import { ButtonLink } from "@/components/ui/button";
import { Doorway } from "@/components/ui/doorway";

export default function NotFound() {
  return (
    <Doorway
      title="There is nothing here"
      lead="The address may be mistyped, or the page may not be open to you."
    >
      <ButtonLink href="/">Go to your projects</ButtonLink>
    </Doorway>
  );
}
