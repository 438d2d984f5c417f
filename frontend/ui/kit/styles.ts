import base from "./base.css?inline";
import controls from "./controls.css?inline";
import tokens from "./tokens.css?inline";

export const KIT_STYLES: string[] = [tokens, base, controls];
