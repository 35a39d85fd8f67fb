// The little that the example uses. React Native's own types declare globals that clash with the DOM's.
declare module "react-native" {
  export const AppState: {
    addEventListener(type: "change", listener: (status: string) => void): unknown;
  };
}

declare module "@react-native-community/netinfo" {
  const NetInfo: {
    addEventListener(listener: (state: { isConnected: boolean | null }) => void): () => void;
  };
  export default NetInfo;
}

declare module "@react-native-async-storage/async-storage" {
  const AsyncStorage: {
    getItem(key: string): Promise<string | null>;
    setItem(key: string, value: string): Promise<void>;
    removeItem(key: string): Promise<void>;
    getAllKeys(): Promise<string[]>;
  };
  export default AsyncStorage;
}
