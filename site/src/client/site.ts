import { startMenu } from "./menu.js";
import { startSearchBox } from "./search-box.js";

startSearchBox();
startMenu();
