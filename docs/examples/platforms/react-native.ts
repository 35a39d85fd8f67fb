// #region setup
import { setAppState } from "@headwater/core";
import { asyncStorage, persist } from "@headwater/persist";
import AsyncStorage from "@react-native-async-storage/async-storage";
import NetInfo from "@react-native-community/netinfo";
import { AppState } from "react-native";

AppState.addEventListener("change", (status) => setAppState({ visible: status === "active" }));
NetInfo.addEventListener(({ isConnected }) => setAppState({ online: isConnected }));

export const saved = persist({ storage: asyncStorage(AsyncStorage) });
// #endregion
