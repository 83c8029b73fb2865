export interface Person {
  name: string;
  email: string | null;
}
export declare function readPeople(text: string): Person[];
