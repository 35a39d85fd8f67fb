// What Metro bundles: React Native's own globals, the built packages, and two storage libraries.
import "react-native/Libraries/Core/setUpGlobals";
import "react-native/Libraries/Core/setUpNavigator";
import "react-native/Libraries/Core/setUpXHR";
// eslint-disable-next-line no-restricted-imports -- The test uses no deprecated name.
import * as core from "@headwater/core";
import * as http from "@headwater/http";
import * as live from "@headwater/live";
import * as persist from "@headwater/persist";
import * as react from "@headwater/react";
// These are the libraries' own stand-ins for their native code.
import { createAsyncStorage } from "@react-native-async-storage/async-storage/jest";
import { createMockMMKV } from "react-native-mmkv/lib/createMMKV/createMockMMKV";

globalThis.app = {
  ...core,
  ...http,
  ...live,
  ...persist,
  ...react,
  createAsyncStorage,
  createMockMMKV,
};
